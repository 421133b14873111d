// Runs the real upload handler against a model of S3, in every order of its calls and with a fault at each of them.
import { AsyncLocalStorage } from "node:async_hooks";
import { hash } from "node:crypto";
import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { s3 } from "../../src/aws/bucket.ts";
import { handler } from "../../src/upload/handler.ts";
import { contextWith, s3Event } from "./events.ts";

const KEY = "k";
const INPUT = `rudolf-inputs/${KEY}`;
const runningJob = new AsyncLocalStorage();

const errorOf = (name, httpStatusCode) =>
  Object.assign(new Error("Injected."), { name, $metadata: { httpStatusCode } });
const isWrite = (command) => /^(Put|Delete)/.test(command.constructor.name);

/** Carries out one call, as S3 documents it. */
function carryOut(objects, command, checksDeletes) {
  const { Bucket, Key, Body, Metadata, IfMatch, IfNoneMatch } = command.input;
  const path = `${Bucket}/${Key}`;
  const found = objects.get(path);
  const kind = command.constructor.name;
  if (!isWrite(command)) {
    if (!found) throw errorOf("NoSuchKey", 404);
    const info = {
      ETag: found.etag,
      ContentLength: found.body.length,
      Metadata: found.metadata,
      LastModified: found.modified,
    };
    return kind.startsWith("Get") ? { ...info, Body: Readable.from([found.body]) } : info;
  }
  const isChecked = kind.startsWith("Put") || checksDeletes;
  if (isChecked && IfMatch && !found) throw errorOf("NoSuchKey", 404);
  if (isChecked && found && (IfNoneMatch || (IfMatch && IfMatch !== found.etag)))
    throw errorOf("PreconditionFailed", 412);
  if (kind.startsWith("Put")) return { ETag: store(objects, path, Body, Metadata) };
  objects.delete(path);
  return {};
}

function store(objects, path, body, metadata = {}) {
  const etag = `"${hash("md5", body)}"`;
  objects.set(path, { etag, metadata, body: Buffer.from(body) });
  return etag;
}

/** One key's objects, and the jobs that work on them. Every call waits until `step` lets it go. */
export class World {
  objects = new Map();
  uploads = [];
  jobs = [];
  log = [];

  constructor({ checksDeletes = true } = {}) {
    this.checksDeletes = checksDeletes;
    s3.send = (command) =>
      new Promise((resolve, reject) => {
        const job = runningJob.getStore();
        job.waiting.push({ command, resolve, reject });
      });
  }

  upload(version) {
    const etag = store(this.objects, INPUT, version.body, version.options).slice(1, -1);
    this.objects.get(INPUT).modified = new Date(1000 * this.uploads.length);
    this.uploads.push({ ...version, etag, sequencer: `${this.uploads.length + 1}` });
    this.log.push(`upload ${this.uploads.length}`);
  }

  /** Delivers the event of an upload, counted from 0. */
  async deliver(upload) {
    const job = {
      name: `job ${this.jobs.length + 1}`,
      upload,
      waiting: [],
      seen: "",
      writes: 0,
      calls: 0,
      hasEnded: false,
    };
    const { etag, sequencer } = this.uploads[upload];
    this.jobs.push(job);
    void runningJob
      .run(job, () => handler(s3Event({ key: KEY, etag, sequencer }), contextWith()))
      .catch((error) => Object.assign(job, { error }))
      .then(() => Object.assign(job, { hasEnded: true }));
    await pauseOf(job);
    return job;
  }

  /** Lets a job's next call go. A fault is "refused", "lost reply", or "lasting" for that call whenever it comes. */
  async step(job, fault) {
    const { command, resolve, reject } = job.waiting.shift();
    const call = `${command.constructor.name.replace("ObjectCommand", "")} ${command.input.Key}`;
    if (fault === "lasting") job.failing = call;
    let result = "";
    try {
      if (fault === "refused" || job.failing === call) throw errorOf("InternalError", 500);
      const reply = carryOut(this.objects, command, this.checksDeletes);
      if (fault === "lost reply") throw errorOf("ECONNRESET");
      result = JSON.stringify([reply.ETag, reply.Metadata, reply.LastModified]);
      resolve(reply);
    } catch (error) {
      result = error.name;
      reject(error);
    }
    job.calls++;
    if (isWrite(command)) job.writes++;
    job.seen = hash("md5", `${job.seen} ${call} ${result} ${job.failing}`);
    this.log.push(`${job.name}: ${call}${result.startsWith("[") ? "" : ` (${result})`}`);
    if (job.waiting.length === 0) await pauseOf(job);
  }

  async finish(job) {
    while (!job.hasEnded) await this.step(job);
    return job;
  }

  read(suffix) {
    return this.objects.get(`rudolf-results/${KEY}${suffix}`)?.body.toString();
  }

  get status() {
    return JSON.parse(this.read(".status.json") ?? "null");
  }

  /** Equal for two runs that can only go on in the same ways. */
  get state() {
    const objects = [...this.objects].map(
      ([path, { etag, metadata }]) => path + etag + JSON.stringify(metadata),
    );
    const jobs = this.jobs.map(({ upload, seen, hasEnded }) => (hasEnded ? "ended" : upload + seen));
    return hash("md5", JSON.stringify([objects.sort(), jobs, this.uploads.length]));
  }
}

/** Resolves once a job has ended, or waits with all the calls that it starts together. */
async function pauseOf(job) {
  do await setImmediate();
  while (!job.hasEnded && job.waiting.length === 0);
}

/**
 * Plays a scenario in every order in which a job that could go on is interrupted at most `interruptions` times, with
 * at most one fault. `script` lists what the outside does, in its order: each is an upload or a delivery. Runs that
 * reach a state that was met before stop there. Returns how many went to their end.
 */
export async function explore({ start, script, interruptions, faults, watch, check }) {
  const met = new Map();
  const untried = [[]];
  let ends = 0;
  while (untried.length > 0) {
    const planned = untried.pop();
    const run = {
      world: await start(),
      done: 0,
      last: undefined,
      left: interruptions,
      fault: undefined,
      notes: {},
    };
    const taken = [];
    let moves = movesOf(run, script, faults);
    while (moves.length > 0) {
      if (taken.length >= planned.length) {
        const state = JSON.stringify([run.world.state, run.done, run.last?.name, run.fault, run.notes]);
        if (met.get(state) >= run.left) break;
        met.set(state, run.left);
        for (let other = 1; other < moves.length; other++) untried.push([...taken, other]);
      }
      const choice = planned[taken.length] ?? 0;
      taken.push(choice);
      await moves[choice]();
      watch(run.world, run.notes);
      moves = movesOf(run, script, faults);
    }
    if (moves.length > 0) continue;
    await check(run.world, run.notes, run.fault);
    ends++;
  }
  return ends;
}

function movesOf(run, script, faults) {
  const { world, last } = run;
  const cost = last && !last.hasEnded ? 1 : 0;
  const moves = [];
  function offer(job, act) {
    const price = job === last ? 0 : cost;
    if (price > run.left) return;
    moves.push(() => {
      run.left -= price;
      run.last = job;
      return act();
    });
  }
  for (const job of world.jobs.filter(({ hasEnded }) => !hasEnded)) {
    offer(job, () => world.step(job));
    const possible = faults.filter((fault) => fault !== "lost reply" || isWrite(job.waiting[0].command));
    for (const fault of run.fault ? [] : possible)
      offer(job, () => {
        run.fault = fault;
        return world.step(job, fault);
      });
  }
  if (run.done < script.length) offer(undefined, () => script[run.done++](world));
  return moves;
}
