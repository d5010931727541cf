/** Owners by the ids that they have to do with, each in the order that it was added. */
export class IdIndex<Owner> {
  private readonly owners = new Map<string, Set<Owner>>();

  get(id: unknown): ReadonlySet<Owner> | undefined {
    return this.owners.get(String(id));
  }

  ids(): string[] {
    return [...this.owners.keys()];
  }

  add(ids: readonly unknown[], owner: Owner): void {
    for (const id of ids.map(String)) this.owners.set(id, (this.owners.get(id) ?? new Set<Owner>()).add(owner));
  }

  delete(ids: readonly unknown[], owner: Owner): void {
    for (const id of ids.map(String)) {
      const owners = this.owners.get(id);
      if (owners?.delete(owner) && owners.size === 0) this.owners.delete(id);
    }
  }
}
