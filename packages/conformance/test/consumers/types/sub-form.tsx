import { pathof } from "pathof.macro";
import type { Control } from "react-hook-form";
import { AddressFields } from "./address-fields";

interface Person {
  road: string;
  home: { town: string; floor: number };
}

declare const control: Control<Person>;
const at = pathof<Person>();

const right = at(p => ({ street: p.road, city: p.home.town }));
const notText = at(p => ({ street: p.road, city: p.home.floor }));
const incomplete = at(p => ({ street: p.road }));
const ofAnotherForm = pathof<{ road: string; town: string }>()(p => ({ street: p.road, city: p.town }));

export const uses = [
  <AddressFields key="right" control={control} names={right} />,
  <AddressFields key="not text" control={control} names={notText} />, // error TS2322
  <AddressFields key="incomplete" control={control} names={incomplete} />, // error TS2741
  <AddressFields key="of another form" control={control} names={ofAnotherForm} />, // error TS2322
];
