import { FieldArray, Form, Formik } from "formik";
import { pathof } from "pathof.macro";
import { useState, type ReactNode } from "react";
import { Input } from "./input";
import { validate, type Recipe } from "./recipe";

const at = pathof.bracket<Recipe>();

const draft: Recipe = { dish: { title: "", servings: 4 }, ingredients: [{ name: "Flour", grams: 500 }] };

export function RecipeForm(): ReactNode {
  const [saved, setSaved] = useState<Recipe>();

  return (
    <>
      <Formik initialValues={draft} validate={validate} onSubmit={async recipe => setSaved(recipe)}>
        {({ values }) => (
          <Form noValidate>
            <fieldset>
              <legend>Dish</legend>
              <div className="row">
                <Input name={at(r => r.dish.title)} label="Title" />
                <Input name={at(r => r.dish.servings)} label="Servings" type="number" />
              </div>
            </fieldset>

            <FieldArray name={at.ingredients}>
              {ingredients => (
                <fieldset>
                  <legend>Ingredients</legend>
                  {values.ingredients.map((_, i) => (
                    <div key={i} className="row">
                      <Input name={at(r => r.ingredients[i].name)} label={`Ingredient ${i + 1}`} />
                      <Input name={at(r => r.ingredients[i].grams)} label={`Grams ${i + 1}`} type="number" />
                      <button
                        type="button"
                        aria-label={`Remove ingredient ${i + 1}`}
                        disabled={values.ingredients.length === 1}
                        onClick={() => ingredients.remove(i)}
                      >
                        Remove
                      </button>
                    </div>
                  ))}
                  <button type="button" onClick={() => ingredients.push({ name: "", grams: 100 })}>
                    Add ingredient
                  </button>
                </fieldset>
              )}
            </FieldArray>

            <button type="submit">Save recipe</button>
          </Form>
        )}
      </Formik>

      {saved && (
        <section role="status">
          <h2>Recipe saved</h2>
          <pre>{JSON.stringify(saved, null, 2)}</pre>
        </section>
      )}
    </>
  );
}
