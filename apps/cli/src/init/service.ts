import { unitCommand, unitText } from "./quoting.ts";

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
  // The slash after the folder protects a final space or backslash.
  return `# Starts the app at boot. If the project has moved to another computer, change the user and the paths first.
#   sudo cp ${name}.service /etc/systemd/system/
#   sudo systemctl enable --now ${name}
#   journalctl -u ${name} -f

[Unit]
Description=${name} on its OLED
# Never stop trying: the panel may be plugged in later.
StartLimitIntervalSec=0

[Service]
User=${unitText(user)}
WorkingDirectory=${unitText(folder)}/
ExecStart=${unitCommand(command)}
Restart=on-failure
RestartSec=5

[Install]
WantedBy=multi-user.target
`;
}
