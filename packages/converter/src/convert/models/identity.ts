import type TS from "typescript";

/**
 * Gives each model a number. One model can be several types to the checker, as with a schema's input and its output.
 * Two that only look alike are kept apart, or Rename on one would reach the selectors of the other.
 */
export class ModelIds {
  private readonly ids = new Map<TS.Type, number>();
  private readonly byFirstMember = new Map<TS.Node, TS.Type[]>();

  constructor(private readonly checker: TS.TypeChecker) {}

  idOf(type: TS.Type): number {
    let number = this.ids.get(type);
    if (number === undefined) this.ids.set(type, (number = this.idOfTwin(type) ?? this.ids.size));
    return number;
  }

  private idOfTwin(type: TS.Type): number | undefined {
    const first = type.getProperties()[0]?.declarations?.[0];
    // The members of an array, a promise or a string are declared once for them all.
    if (!first || first.getSourceFile().isDeclarationFile) return undefined;
    const others = this.byFirstMember.get(first) ?? [];
    const twin = others.find(other => this.areTwins(type, other));
    if (twin) return this.ids.get(twin);
    this.byFirstMember.set(first, [...others, type]);
    return undefined;
  }

  private areTwins(a: TS.Type, b: TS.Type): boolean {
    const members = a.getProperties();
    return (
      members.length === b.getProperties().length &&
      members.every(member => member.declarations?.[0] === b.getProperty(member.name)?.declarations?.[0]) &&
      this.checker.isTypeAssignableTo(a, b) &&
      this.checker.isTypeAssignableTo(b, a)
    );
  }
}
