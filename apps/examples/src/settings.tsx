// A device's settings, Wi-Fi password included. One button is enough to work all of it.
import { type Children, Dialog, Menu, type Signal, signal, Toast, useDisplay, useEffect, useSignal } from "glowworm";

/** The network that was last saved. Watch it with `effect`, and hand it to whatever manages the device's Wi-Fi. */
export const wifi: Signal<{ name: string; password: string }> = signal({ name: "", password: "" });

/** WPA takes passwords of these lengths; an open network has none. */
const [SHORTEST, LONGEST] = [8, 63];

/** The menu, with a question before a reset and a notice after each change that cannot be seen. */
export default function Settings(): Children {
  const display = useDisplay();
  const [name, password] = [useSignal(wifi.peek().name), useSignal(wifi.peek().password)];
  const [brightness, inverted] = [useSignal(50), useSignal(false)];
  const [notice, isTooShort, isAsking] = [useSignal(""), useSignal(false), useSignal(false)];
  useEffect(() => display.setContrast(Math.round((brightness.value * 255) / 100)));
  useEffect(() => display.setInverted(inverted.value));

  const save = (): void => {
    isTooShort.value = password.value !== "" && password.value.length < SHORTEST;
    if (isTooShort.value) return;
    wifi.value = { name: name.value, password: password.value };
    notice.value = "Saved";
  };
  const reset = (): void => {
    [name.value, password.value, brightness.value, inverted.value] = ["", "", 50, false];
    save();
  };
  return (
    <>
      <Menu title="Settings">
        <Menu.Submenu label="Wi-Fi" icon="wifi" value={wifi.value.name || "Off"}>
          <Menu.Text label="Network" value={name} maxLength={32} />
          <Menu.Text label="Password" value={password} maxLength={LONGEST} password />
          <Menu.Action label="Save" disabled={name.value === ""} onSelect={save} />
        </Menu.Submenu>
        <Menu.Submenu label="Display" icon="gear">
          <Menu.Number label="Light" value={brightness} min={5} max={100} step={5} unit="%" bar preview />
          <Menu.Toggle label="Invert" value={inverted} />
        </Menu.Submenu>
        <Menu.Action label="Reset" icon="refresh" onSelect={() => (isAsking.value = true)} />
      </Menu>
      <Dialog open={isTooShort} message={`A password needs ${SHORTEST} characters.`} />
      <Dialog open={isAsking} message="Reset all settings?" initialFocus="cancel" onConfirm={reset} />
      <Toast message={notice} icon="check" />
    </>
  );
}
