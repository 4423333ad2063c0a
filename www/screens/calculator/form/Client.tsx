// What an agent notes about the client.
import { UNRATED } from "../../../insurance/people/ratings";
import { capitalised } from "../../../kit/i18n/format";
import { called, personIds } from "../quoted";
import { Input } from "./Input";

export const Client = () => (
  <>
    <div class="fields">
      <Input name="client" />
      <Input name="date" />
    </div>
    {personIds.value.map((id, place) => (
      <fieldset key={id} class="subform">
        <legend>{capitalised(called.value[place] ?? "")}</legend>
        <div class="fields">
          <Input name={`lives[${id}].name`} />
          <Input name={`lives[${id}].class`} />
        </div>
        <div class="trio">
          {Object.keys(UNRATED).map((part) => (
            <Input key={part} name={`lives[${id}].rating.${part}`} />
          ))}
        </div>
      </fieldset>
    ))}
  </>
);
