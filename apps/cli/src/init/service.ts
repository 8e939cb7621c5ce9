/** What a systemd unit runs, where, and as whom. */
export interface Service {
  /** The unit's name, without `.service`. */
  readonly name: string;
  readonly folder: string;
  readonly user: string;
  readonly command: readonly string[];
}

/** A unit that starts the app at boot and again after a crash. */
export function serviceUnit({ name, folder, user, command }: Service): string {
  return `# Starts the app at boot. If the project has moved to another computer, change the user and the paths first.
#   sudo cp ${name}.service /etc/systemd/system/
#   sudo systemctl enable --now ${name}
#   journalctl -u ${name} -f

[Unit]
Description=${name} on its OLED
# Never stop trying: the panel may be plugged in later.
StartLimitIntervalSec=0

[Service]
User=${literal(user)}
WorkingDirectory=${literal(folder)}/
ExecStart=${command.map(commandWord).join(" ")}
Restart=on-failure
RestartSec=5

[Install]
WantedBy=multi-user.target
`;
}

/**
 * Most settings take no quotes, and only `%` is special in them. The slash after a folder protects a final space or
 * backslash.
 */
function literal(text: string): string {
  return text.replaceAll("%", "%%");
}

/** Variables are expanded in the arguments, but not in the program's own path. */
function commandWord(word: string, position: number): string {
  if (/^[\w./,=:@+-]+$/.test(word)) return word;
  const escaped = literal(word).replace(/["\\]/g, "\\$&");
  return `"${position === 0 ? escaped : escaped.replace(/\$/g, "$$$$")}"`;
}
