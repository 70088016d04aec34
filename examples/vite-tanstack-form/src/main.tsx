import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BookingForm } from "./booking-form";

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root element");

createRoot(root).render(
  <StrictMode>
    <main>
      <header>
        <h1>Book a workshop</h1>
        <p>Reserve up to 12 seats for each of your teams.</p>
      </header>
      <BookingForm />
    </main>
  </StrictMode>,
);
