// fauxqs, made to answer as S3 does, or else to say that it cannot.
import { buildApp } from "fauxqs";
import { type Call, copySourceOf, errorReply, type XmlReply } from "./call.ts";
import { impliedHeaders, withEncodedKeys, withNamedEntities } from "./dialects.ts";
import { type Item, ObjectStore } from "./object-store.ts";
import { identify, type Operation } from "./operations.ts";
import { Tags } from "./tags.ts";

/** Objects live in memory, so one PUT has a bound. */
const LARGEST_PUT = 2 ** 31;
const WITH_XML_BODY: Operation[] = ["DeleteObjects", "CompleteMultipartUpload", "PutObjectTagging"];

/** Fastify's request, as far as it is read here. */
interface Request {
  method: string;
  params: unknown;
  query: unknown;
  headers: object;
  body: unknown;
}

/** Serves SQS too, as fauxqs does. */
export function createS3Server(): ReturnType<typeof buildApp> {
  const store = new ObjectStore();
  const tags = new Tags(store);
  const app = buildApp({ logger: false, stores: { s3Store: store } as never });
  // fauxqs stops at 11 MiB, and reads curl's default content type as a call to SNS, storing nothing.
  app.removeContentTypeParser(["*", "application/x-www-form-urlencoded"]);
  app.addContentTypeParser("*", { parseAs: "buffer", bodyLimit: LARGEST_PUT }, (_request, body, done) =>
    done(null, body),
  );

  /** For each call that is under way: what is left to do once it has succeeded. Returns the reply's body. */
  const finishers = new WeakMap<Request, (payload: unknown) => unknown>();

  /** Returns the reply, or else makes the request ready for fauxqs. */
  function intercept(request: Request, call: Call): XmlReply | undefined {
    const found = identify(call);
    if ("missing" in found)
      return errorReply(501, "NotImplemented", `Rudolf's local S3 does not implement ${found.missing}.`);
    const { operation } = found;
    Object.assign(request.headers, impliedHeaders(call));
    if (WITH_XML_BODY.includes(operation)) call.body = withNamedEntities(call.body);
    request.body = call.body;

    const newTags = tags.givenBy(call);
    finishers.set(request, (payload) => {
      tags.attach(newTags, operation, call, payload);
      return call.query["encoding-type"] === "url" ? withEncodedKeys(String(payload)) : payload;
    });
    return failedCondition(operation, call, store) ?? ownReply(operation, call, store, tags);
  }

  // Neither hook waits for anything, so no other call can come between a condition's check and its write.
  app.addHook("preHandler", (request, reply, proceed) => {
    const call = callOf(request);
    const answer = call && intercept(request, call);
    if (answer) reply.code(answer.status).type("application/xml").send(answer.xml);
    else proceed();
  });
  app.addHook("onSend", (request, reply, payload, proceed) => {
    const finish = reply.statusCode === 200 ? finishers.get(request) : undefined;
    proceed(null, finish ? finish(payload) : payload);
  });
  return app;
}

/** Undefined for a request that names no bucket, such as one to SQS. */
function callOf({ method, params, query, headers, body }: Request): Call | undefined {
  const { bucket, "*": key = "" } = params as Record<string, string | undefined>;
  if (!bucket) return undefined;
  // With no content type, nothing parses an empty body.
  return { method, bucket, key, query, headers, body: body ?? Buffer.alloc(0) } as Call;
}

/** fauxqs checks the etag that a GET or a write expects, but not that of a HEAD, a delete or a copy's source. */
function failedCondition(operation: Operation, call: Call, store: ObjectStore): XmlReply | undefined {
  const source = copySourceOf(call);
  if (!source && operation !== "DeleteObject" && operation !== "HeadObject") return undefined;
  const expected = call.headers[source ? "x-amz-copy-source-if-match" : "if-match"];
  if (!expected) return undefined;
  const { bucket, key } = source ?? call;
  const object = store.peekObject(bucket, key);
  if (!object) return noSuchKey();
  const isMet = expected === "*" || object.etag === `"${expected.replaceAll('"', "")}"`;
  return isMet ? undefined : errorReply(412, "PreconditionFailed", "The object has another etag.");
}

/** Answers the operations that fauxqs lacks. */
function ownReply(operation: Operation, call: Call, store: ObjectStore, tags: Tags): XmlReply | undefined {
  function withObject(answer: (object: Item) => XmlReply): XmlReply {
    const object = store.peekObject(call.bucket, call.key);
    return object ? answer(object) : noSuchKey();
  }
  switch (operation) {
    case "GetBucketLocation":
      if (!store.hasBucket(call.bucket)) return errorReply(404, "NoSuchBucket", "There is no such bucket.");
      return { status: 200, xml: "<LocationConstraint></LocationConstraint>" };
    case "PostObject":
      // fauxqs would take any other POST for a list of keys to delete.
      if (call.headers["content-type"]?.startsWith("multipart/form-data")) return undefined;
      return errorReply(412, "PreconditionFailed", "A POST to a bucket must be a multipart form.");
    case "GetObjectTagging":
      return withObject((object) => tags.get(object));
    case "PutObjectTagging":
      return withObject((object) => tags.put(object, call.body));
    case "DeleteObjectTagging":
      return withObject((object) => tags.delete(object));
    default:
      return undefined;
  }
}

const noSuchKey = (): XmlReply => errorReply(404, "NoSuchKey", "There is no such key.");
