import { setIn, type FormikErrors } from "formik";
import { pathof } from "pathof.macro";

export interface Recipe {
  dish: { title: string; servings: number };
  ingredients: { name: string; grams: number }[];
}

const at = pathof.bracket<Recipe>();

export function validate({ dish, ingredients }: Recipe): FormikErrors<Recipe> {
  const messages: Record<string, string> = {};

  if (!dish.title.trim()) messages[at(r => r.dish.title)] = "Enter a title.";
  if (dish.servings < 1) messages[at(r => r.dish.servings)] = "Serve at least 1.";
  for (const [i, { name, grams }] of ingredients.entries()) {
    if (!name.trim()) messages[at(r => r.ingredients[i].name)] = "Enter an ingredient.";
    if (grams <= 0) messages[at(r => r.ingredients[i].grams)] = "Enter a weight.";
  }

  // Formik wants the errors nested like the values.
  return Object.entries(messages).reduce((errors, [path, message]) => setIn(errors, path, message), {});
}
