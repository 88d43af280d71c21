// The page of roundTrip.js. It loads each locale's record into a form, and posts back what the form would send.
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';

const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };

function resultOf({ description, loaded, written }) {
  try {
    const form = createForm(description, 'RowInput', { controls: true, scalars });
    return { filled: form.check(form.fill(loaded)), written: form.check(written) };
  } catch (error) {
    return { error: String(error) };
  }
}

const cases = await (await fetch('/cases')).json();
await fetch('/results', { method: 'POST', body: JSON.stringify(cases.map(resultOf)) });
