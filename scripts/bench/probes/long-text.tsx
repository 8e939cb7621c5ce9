// Times laying out and showing one wrapped text, made of a phrase over and over: long-text PHRASE CHARACTERS

import { Text } from "glowworm";
import { report } from "../harness/meter.ts";
import { measureMounting } from "../harness/workloads.ts";

const [phrase, size] = process.argv.slice(2);
const text = "".padEnd(Number(size), phrase);
report(await measureMounting(100_000 / text.length, () => <Text>{text}</Text>));
