import { Expansion } from "../expansion";
import { unknownMember } from "../messages/index";
import { Replacement } from "../replacement";
import { Selector } from "../selector/selector";
import { Node } from "../syntax";

/** Something that a user can call: an export of the macro, or a member of one. Null means that an error was reported. */
export abstract class Form {
  constructor(public name: string) {}

  takesSelector(): boolean {
    return true;
  }

  /** `standsAlone` says that the call is neither bound nor curried, and has no witness. */
  takesClosure(_standsAlone: boolean): boolean {
    return false;
  }

  /** For a form that takes a selector. */
  expand(_selector: Selector): Replacement | null {
    return null;
  }

  /** For a form that takes none. */
  expandAlone(_expansion: Expansion, _call: Node): Replacement | null {
    return null;
  }

  /** Whether, once bound or curried, it gives one key as a member. */
  givesKeys(): boolean {
    return false;
  }

  /** For a form that gives keys. */
  expandKey(_selector: Selector): Replacement | null {
    return null;
  }

  member(_name: string): Form | null {
    return null;
  }

  memberNames(): string[] {
    return [];
  }

  unknownMember(): string {
    return unknownMember(this.name, this.memberNames());
  }
}
