// Where calls are answered: in a worker, or between the main thread's other tasks.
import workerSource from "asset:worker";
import { type Compiled, Fault, guarded } from "./core";
import { type Reply, type Service, serve } from "./service";

export interface Runner {
  /** The runs that are using it. */
  load: number;
  readonly isAlive: boolean;
  /** `patience` is how many milliseconds of silence mean that the runner has died. */
  call<M extends keyof Service>(
    patience: number,
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]>>;
}

const START_PATIENCE_MS = 5000;

interface Pending {
  patience: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

let workerUrl: string | undefined;

export class WorkerRunner implements Runner {
  load = 0;
  isAlive = true;
  private readonly pending: Pending[] = [];
  private watchdog: number | undefined;

  private constructor(private readonly worker: Worker) {
    worker.onmessage = (event: MessageEvent<Reply>) => this.receive(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.die(event.message || "it stopped");
    };
  }

  /** A classic worker from a Blob, the one kind that also starts from file:// and in a sandboxed frame. */
  static async start(compiled: Promise<Compiled>): Promise<WorkerRunner> {
    workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
    const runner = new WorkerRunner(new Worker(workerUrl));
    try {
      const { module, bytes } = await compiled;
      // Not every origin may hand a compiled module to its workers.
      await runner.send(START_PATIENCE_MS, { module }).catch(() => runner.send(START_PATIENCE_MS, { module: bytes }));
      return runner;
    } catch (error) {
      runner.die("it did not start");
      throw error;
    }
  }

  call<M extends keyof Service>(
    patience: number,
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]>> {
    return this.send(patience, { method, args }) as Promise<ReturnType<Service[M]>>;
  }

  private send(patience: number, message: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.isAlive) throw new Fault("a worker stopped unexpectedly");
      this.worker.postMessage(message);
      if (this.pending.push({ patience, resolve, reject }) === 1) this.watch();
    });
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    const next = this.pending[0];
    if (next) this.watchdog = window.setTimeout(() => this.die("it did not answer"), next.patience);
  }

  private receive(reply: Reply): void {
    if ("error" in reply && reply.trapped) {
      this.die(reply.error);
      return;
    }
    const call = this.pending.shift();
    this.watch();
    if ("error" in reply) call?.reject(new Error(reply.error));
    else call?.resolve(reply.value);
  }

  private die(cause: string): void {
    this.isAlive = false;
    this.worker.terminate();
    clearTimeout(this.watchdog);
    for (const call of this.pending.splice(0)) call.reject(new Fault(`a worker stopped unexpectedly (${cause})`));
  }
}

export class LocalRunner implements Runner {
  load = 0;
  readonly isAlive = true;
  /** A message, unlike a timer, gives the page its turn without being held back. */
  private readonly channel = new MessageChannel();
  private readonly turns: (() => void)[] = [];

  constructor() {
    this.channel.port1.onmessage = () => this.turns.shift()?.();
  }

  async call<M extends keyof Service>(
    _: number,
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]>> {
    await new Promise<void>((resolve) => {
      this.turns.push(resolve);
      this.channel.port2.postMessage(null);
    });
    return guarded(() => serve(method, args)) as ReturnType<Service[M]>;
  }
}
