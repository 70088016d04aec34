import { severalNotAllowed } from "../messages/index";
import { Replacement } from "../replacement";
import { readClosurePath } from "../selector/closure";
import { readPath, withKeys } from "../selector/path";
import { isSeveral, Selection } from "../selector/selection";
import { Selector } from "../selector/selector";
import { Step } from "../selector/step";
import { namedStyles, styleNames } from "../styles/index";
import { checkKeys } from "../styles/key-rules";
import { Style } from "../styles/style";
import { Node, Part } from "../syntax";
import { Form } from "./form";

export class Pathof extends Form {
  constructor(private style: Style) {
    super(style.callee());
  }

  /** Where there is a model, a missing parameter is the likelier mistake. */
  takesClosure(standsAlone: boolean): boolean {
    return standsAlone;
  }

  expand(selector: Selector): Replacement | null {
    if (selector.parameter !== null) return new Paths(selector, this.style).expand();
    if (isSeveral(selector.body)) return selector.refuse(selector.body, severalNotAllowed(this.name));
    return pathThrough(selector, readClosurePath(selector), this.style);
  }

  givesKeys(): boolean {
    return true;
  }

  expandKey(selector: Selector): Replacement | null {
    return pathThrough(selector, withKeys(selector, [], [selector.body.part(Part.Key)]), this.style);
  }

  member(name: string): Form | null {
    const styles = namedStyles();
    for (let i = 0; i < styles.length; i++) if (styles[i].member === name) return new Pathof(styles[i]);
    return null;
  }

  memberNames(): string[] {
    return styleNames();
  }
}

class Paths extends Selection {
  constructor(
    selector: Selector,
    private style: Style,
  ) {
    super(selector);
  }

  leaf(expression: Node): Replacement | null {
    return pathThrough(this.selector, readPath(this.selector, expression), this.style);
  }
}

function pathThrough(selector: Selector, steps: Step[] | null, style: Style): Replacement | null {
  return steps !== null && checkKeys(selector, steps, style) ? style.write(steps) : null;
}
