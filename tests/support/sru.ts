import { sruAnswer } from '../../rules-core/testing/sru.ts';

/** Answers every request of a page to another host as the SRU service would. `answer` can be replaced. */
export async function answerService(page) {
  const service = {
    requests: [],
    queries: () => service.requests.map((request) => new URL(request.url()).searchParams.get('query')),
    send: (route, body, status = 200) =>
      route.fulfill({ status, body, contentType: 'text/xml', headers: { 'access-control-allow-origin': '*' } }),
    answer: (route) => service.send(route, sruAnswer(route.request().url())),
  };
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => {
      service.requests.push(route.request());
      return service.answer(route);
    },
  );
  return service;
}
