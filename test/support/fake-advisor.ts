import { demand, serve } from "./server.ts";

export const ADVISOR_KEY = "advisor-key-for-tests";

export const OPINION = {
  summary: "A small image with room to tighten.",
  securityScore: 61,
  suggestions: [{ title: "Pin by digest", description: "A tag can be moved." }],
  optimizedFile: null as unknown,
};

/** A reply of the chat-completions protocol. */
export function completion(content, { refusal = null as string | null, ending = "stop" } = {}) {
  const choices = [{ index: 0, message: { role: "assistant", content, refusal }, finish_reason: ending }];
  return { status: 200, headers: {}, body: { id: "chatcmpl-1", object: "chat.completion", model: "small", choices } };
}

export const saying = (fields = {}) => completion(JSON.stringify({ ...OPINION, ...fields }));

/** A loopback endpoint. `answer` gets what was asked about a file, and gives the reply. */
export async function fakeAdvisor(answer: (question) => unknown = () => saying()) {
  const questions: { kind: string; fileName: string; content: string; findings: object[] }[] = [];
  const server = await serve({
    "POST /v1/chat/completions": ({ headers, body }) => {
      demand(headers.authorization === `Bearer ${ADVISOR_KEY}`, 401, `Incorrect key: ${headers.authorization}`);
      demand(headers["content-type"] === "application/json", 415, "Send JSON");
      demand(body.model === "small", 404, "No such model");
      demand(body.messages.map(({ role }) => role).join() === "system,user", 400, "Bad messages");
      questions.push(JSON.parse(body.messages[1].content));
      return answer(questions.at(-1));
    },
  });
  const env = {
    SHIPGATE_ADVISOR_URL: `${server.url}/v1`,
    SHIPGATE_ADVISOR_MODEL: "small",
    SHIPGATE_ADVISOR_KEY: ADVISOR_KEY,
  };
  return { server, env, questions };
}
