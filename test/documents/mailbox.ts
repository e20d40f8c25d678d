import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback, which keeps what it is sent. */
export class Mailbox {
  /** Each parsed message, with the recipients of its envelope. */
  received = [];
  /** The codes to refuse the next messages with. Like a spam filter, a refusal quotes the message. */
  refusals: number[] = [];
  refused = [];

  private readonly server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: async (stream, { envelope }, done) => {
      const mail = { ...(await simpleParser(stream)), recipients: envelope.rcptTo.map(({ address }) => address) };
      const responseCode = this.refusals.shift();
      (responseCode ? this.refused : this.received).push(mail);
      done(responseCode && Object.assign(new Error(`Blocked: ${linkIn(mail)}`), { responseCode }));
    },
  });

  /** Gives its URL. */
  async start() {
    const socket = this.server.listen(0, '127.0.0.1');
    await once(socket, 'listening');
    return `smtp://127.0.0.1:${socket.address().port}`;
  }

  stop() {
    return new Promise((resolve) => this.server.close(resolve));
  }

  /** What has arrived since the last call. */
  take() {
    return this.received.splice(0);
  }
}

export function linkIn({ text }: { text: string }) {
  return /^http\S+$/m.exec(text)?.[0] ?? '';
}
