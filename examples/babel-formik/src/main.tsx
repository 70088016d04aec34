import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { RecipeForm } from "./recipe-form";

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root element");

createRoot(root).render(
  <StrictMode>
    <main>
      <header>
        <h1>Write a recipe</h1>
        <p>Name the dish, then weigh what goes into it.</p>
      </header>
      <RecipeForm />
    </main>
  </StrictMode>,
);
