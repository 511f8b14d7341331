// Handing a letter to the operator's mail server.
import { domainToASCII } from 'node:url';
import type { Transporter } from 'nodemailer';
import type { Copy, Letter } from './letter.js';

const CONNECT_MS = 20_000;
/** A server may scan a mail for long before it confirms it. To give up then is to send the mail twice. */
const SILENCE_MS = 120_000;

export interface Outcome {
  delivered: string[];
  failure?: string;
  /** Another attempt would end the same way. */
  final?: boolean;
}

interface Refusal {
  message: string;
  code?: string;
  responseCode?: number;
  recipient?: string;
  rejectedErrors?: Refusal[];
}

/** `smtp://` takes STARTTLS where the server offers it, and insists on it before a password goes to another machine. */
async function connect(address: string): Promise<Transporter> {
  const url = URL.parse(address);
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol))
    throw new Error('INLAY_SMTP_URL is not of the form smtp://host:port or smtps://host:port.');
  const { createTransport } = await import('nodemailer');
  const secure = url.protocol === 'smtps:';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const local = ['localhost', '127.0.0.1', '::1'].includes(host);
  return createTransport({
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    requireTLS: Boolean(url.username) && !local,
    // A relay on the same machine seldom has a certificate that anyone vouches for.
    tls: { rejectUnauthorized: !local },
    auth: url.username ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) } : undefined,
    connectionTimeout: CONNECT_MS,
    greetingTimeout: CONNECT_MS,
    socketTimeout: SILENCE_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
}

/** The server has judged the mail itself. A wrong password or a broken connection is the operator's to mend. */
function isFinal({ code, responseCode = 0 }: Refusal): boolean {
  return responseCode >= 500 && responseCode !== 530 && (code === 'EENVELOPE' || code === 'EMESSAGE');
}

/** nodemailer names a refused address as it sent it, which may be with quotes and with its domain spelled otherwise. */
function plainAddress(address: string): string {
  const [local = '', domain = ''] = address.split('@');
  return `${local.replaceAll('"', '')}@${domainToASCII(domain) || domain.toLowerCase()}`;
}

async function sendCopy(server: Transporter, letter: Letter, copy: Copy, delivered: Set<string>): Promise<Refusal[]> {
  const { messageId, from, replyTo, subject, html, text, attachments } = letter;
  const to = [...copy.to, ...copy.cc].map(({ address }) => address).filter((address) => !delivered.has(address));
  if (!to.length) return [];
  const envelope = { from: from?.address, to };
  const sent = await server.sendMail({ envelope, messageId, from, replyTo, ...copy, subject, html, text, attachments });
  const { rejected = [], rejectedErrors = [] } = sent as { rejected?: string[]; rejectedErrors?: Refusal[] };
  const refused = new Set(rejected.map(plainAddress));
  for (const address of to) if (!refused.has(plainAddress(address))) delivered.add(address);
  return rejectedErrors;
}

async function sendCopies(letter: Letter, url: string, delivered: Set<string>): Promise<Refusal[]> {
  const refusals: Refusal[] = [];
  const server = await connect(url);
  for (const copy of letter.copies) {
    try {
      refusals.push(...(await sendCopy(server, letter, copy, delivered)));
    } catch (error) {
      const refusal = error as Refusal;
      refusals.push(...(refusal.rejectedErrors ?? [refusal]));
      if (refusal.code !== 'EENVELOPE') break;
    }
  }
  return refusals;
}

export async function send(letter: Letter, url: string): Promise<Outcome> {
  const delivered = new Set(letter.delivered);
  if (!letter.from) {
    const failure = 'The mail has no sender. Give its author or the company an email address, or set INLAY_MAIL_FROM.';
    return { delivered: letter.delivered, failure, final: true };
  }
  const refusals = await sendCopies(letter, url, delivered).catch((error: Refusal) => [error]);
  const problems = [
    ...refusals.map(({ recipient, message }) => (recipient ? `${recipient}: ${message}` : message)),
    ...letter.unusable.map((text) => `"${text}" has no valid email address.`),
  ];
  if (!problems.length && !delivered.size) problems.push('The mail has no recipient.');
  return { delivered: [...delivered], failure: problems.join('\n'), final: refusals.every(isFinal) };
}
