// A music player's screen. `NowPlaying` is the part to keep: give it the state of your own player.
import {
  Box,
  type Children,
  Icon,
  Marquee,
  ProgressBar,
  Text,
  useInput,
  useInterval,
  useSignal,
  useTheme,
} from "glowworm";

/** What a player knows. Times are in seconds. */
export interface Playback {
  title: string;
  artist: string;
  duration: number;
  elapsed: number;
  playing: boolean;
}

const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

/** The screen. The less room there is, the more it leaves out. */
export function NowPlaying({ title, artist, duration, elapsed, playing }: Playback): Children {
  const { size, gap, muted } = useTheme();
  const state = <Icon name={playing ? "play" : "pause"} />;
  const progress = <ProgressBar value={elapsed} max={duration} height={size === "strip" ? 5 : 6} />;
  if (size === "strip") {
    return (
      <Box flexGrow={1} justifyContent="space-between">
        <Box flexDirection="row" alignItems="center" gap={4}>
          {state}
          <Marquee flexGrow={1}>
            {title} - {artist}
          </Marquee>
          <Text tabular>{clock(elapsed)}</Text>
        </Box>
        {progress}
      </Box>
    );
  }
  return (
    <Box flexGrow={1}>
      {size === "large" && <Icon name="music" size={48} color={6} alignSelf="center" marginTop={6} />}
      <Box gap={gap} marginY="auto">
        <Marquee font={size === "small" ? undefined : "heading"} textAlign="center">
          {title}
        </Marquee>
        <Marquee color={muted} textAlign="center">
          {artist}
        </Marquee>
      </Box>
      <Box gap={gap}>
        {progress}
        <Box flexDirection="row" alignItems="center" justifyContent="space-between">
          <Text tabular>{clock(elapsed)}</Text>
          {state}
          <Text tabular color={muted}>
            {clock(duration)}
          </Text>
        </Box>
      </Box>
    </Box>
  );
}

const TRACKS = [
  { title: "Clair de lune", artist: "Claude Debussy", duration: 302 },
  { title: "In the Hall of the Mountain King", artist: "Edvard Grieg", duration: 154 },
  { title: "Gymnopédie No. 1", artist: "Erik Satie", duration: 185 },
];

/** A silent player to try it with: select pauses, and the directions change the track. */
export default function Player(): Children {
  const [track, elapsed, playing] = [useSignal(0), useSignal(0), useSignal(true)];
  const skip = (step: number): void => {
    track.value = (track.value + step + TRACKS.length) % TRACKS.length;
    elapsed.value = 0;
  };
  useInterval(() => ++elapsed.value >= TRACKS[track.value].duration && skip(1), playing.value ? 1000 : null);
  useInput((action) => {
    if (action === "select") playing.value = !playing.value;
    else if (action !== "back") skip(["next", "right", "down"].includes(action) ? 1 : -1);
    return action !== "back";
  });
  return <NowPlaying {...TRACKS[track.value]} elapsed={elapsed.value} playing={playing.value} />;
}
