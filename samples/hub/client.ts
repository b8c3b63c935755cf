/** A repository on the server. */
export interface Repo {
  readonly name: string;
  readonly stars: number;
}

/** What the commands need of a server. A test gives its own. */
export interface Client {
  repos(): Promise<Repo[]>;
  star(name: string): Promise<Repo>;
  close(): void;
}

/** Stands in for a network client. Its server is in memory, and takes any token that starts `hub_`. */
export function connect(host: string, token: string): Client {
  const stars = new Map(Object.entries({ anvil: 12, bellows: 3, chisel: 7 }));
  let isOpen = true;

  const request = <T>(answer: () => T) =>
    Promise.resolve().then(() => {
      if (!isOpen) throw new Error('the connection is closed');
      if (!token.startsWith('hub_')) throw new Error(`${host} refused the token ${token}`);
      return answer();
    });

  return {
    repos: () => request(() => Array.from(stars, ([name, stars]) => ({ name, stars }))),
    star: (name) =>
      request(() => {
        const count = stars.get(name);
        if (count === undefined) throw new Error(`no repository "${name}"`);
        stars.set(name, count + 1);
        return { name, stars: count + 1 };
      }),
    close: () => void (isOpen = false),
  };
}
