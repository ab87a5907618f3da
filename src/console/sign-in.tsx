import { holdToken } from './api/admin-token.js';
import { fetchOk, Refusal } from './api/fetch-ok.js';
import { Brand } from './parts/brand.js';
import { Field, Form } from './parts/form.js';

const WRONG = 'That is not the admin token.';

export function SignIn({ onSignedIn }: { onSignedIn: () => void }) {
  const signIn = async ({ token = '' }) => {
    if (!/^[ -~]+$/.test(token)) throw new Error(WRONG);
    await fetchOk('./_sim/about', { headers: { authorization: `Bearer ${token}` } }).catch(
      (error: unknown) => {
        throw error instanceof Refusal && error.status === 401 ? new Error(WRONG) : error;
      },
    );
    holdToken(token);
    onSignedIn();
  };
  return (
    <main class="sign-in card">
      <Brand />
      <h1>Sign in to the console</h1>
      <Form submit="Sign in" onSubmit={signIn}>
        <Field
          label="Admin token"
          hint="The one that the service was started with. This tab keeps it until it is closed."
        >
          <input name="token" type="password" autocomplete="current-password" required autofocus />
        </Field>
      </Form>
    </main>
  );
}
