import { parentPort } from 'node:worker_threads';
import { answerWith } from './answer.js';

parentPort?.on(
  'message',
  answerWith((message) => parentPort?.postMessage(message)),
);
