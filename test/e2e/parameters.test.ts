import { expect, test } from "vitest";
import { authOf, packaged } from "../support/template.ts";

test("access=public opens every route outright, and a misspelling opens none", async () => {
  const open = await packaged("--param", "access=public");
  expect(Object.values(authOf(open.all("AWS::ApiGatewayV2::Route")))).toEqual(Array(4).fill("NONE"));
  await expect(packaged("--param", "access=private")).rejects.toThrow("custom.authorizer");
});

test("pages of the origins in cors may call the API, and their preflight is open", async () => {
  const shared = await packaged("--param", "cors=https://a.example, http://localhost:5173/");
  expect(shared.all("AWS::ApiGatewayV2::Api")[0].CorsConfiguration).toMatchObject({
    AllowOrigins: ["https://a.example", "http://localhost:5173"],
    ExposeHeaders: ["rudolf-warnings"],
  });
  expect(authOf(shared.all("AWS::ApiGatewayV2::Route"))).toMatchObject({
    "OPTIONS /{proxy+}": "NONE",
    "POST /solve": "AWS_IAM",
  });
});

test("memory sets both functions', and must be a size that Lambda has", async () => {
  const small = await packaged("--param", "memory=512");
  expect(small.all("AWS::Lambda::Function").map(({ MemorySize }) => MemorySize)).toEqual([512, 512]);
  await expect(packaged("--param", "memory=64")).rejects.toThrow("memorySize");
});
