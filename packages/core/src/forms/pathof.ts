import { Replacement } from "../replacement";
import { readPath } from "../selector/path";
import { Selection } from "../selector/selection";
import { Selector } from "../selector/selector";
import { namedStyles, styleNames } from "../styles/index";
import { checkKeys } from "../styles/key-rules";
import { Style } from "../styles/style";
import { Node } from "../syntax";
import { Form } from "./form";

export class Pathof extends Form {
  constructor(private style: Style) {
    super(style.callee());
  }

  expand(selector: Selector): Replacement | null {
    return new Paths(selector, this.style).expand();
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
    const steps = readPath(this.selector, expression);
    return steps !== null && checkKeys(this.selector, steps, this.style) ? this.style.write(steps) : null;
  }
}
