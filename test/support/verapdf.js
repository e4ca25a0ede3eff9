import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';

function findCommand() {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'verapdf'));
  const found = [process.env.VERAPDF, ...onPath].find((file) => file && existsSync(file));
  return found ?? assert.fail('There is no veraPDF; put verapdf on PATH, or name it in VERAPDF.');
}

/** The rules that each file breaks, such as `7.3-1`, by the standard that it claims or else by a `flavour` such as `ua1`. */
export async function verdicts(files, flavour = '0') {
  const command = findCommand();
  // conda's package comes with the Java that it was built for.
  const java = path.join(path.dirname(command), 'java');
  const env = {
    ...process.env,
    ...(existsSync(java) && { JAVACMD: java }),
    JAVA_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
  };
  const flags = ['--flavour', flavour, '--format', 'json', '--maxfailuresdisplayed', '1'];
  // Its status is 1 when a file fails, which the report says too.
  const report = await new Promise((resolve, reject) =>
    execFile(command, [...flags, ...files], { env, maxBuffer: 1e9 }, (error, output) =>
      output.includes('"jobs"') ? resolve(JSON.parse(output).report) : reject(error),
    ),
  );
  const jobs = new Map(report.jobs.map((job) => [realpathSync(job.itemDetails.name), job]));
  return files.map((file) => {
    const [result] = jobs.get(realpathSync(file))?.validationResult ?? assert.fail(`veraPDF could not read ${file}`);
    const broken = result.details.ruleSummaries.map(({ clause, testNumber }) => `${clause}-${testNumber}`);
    return { file, standard: result.profileName.split(' ')[0], broken: broken.sort() };
  });
}

/** Each file is held to the standard that it claims, and gives that. All go to one Java, which takes seconds to start. */
export async function assertConform(files) {
  const found = await verdicts(files);
  assert.deepEqual(
    found.filter(({ broken }) => broken.length > 0),
    [],
  );
  return found.map(({ standard }) => standard);
}
