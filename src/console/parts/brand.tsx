export function Brand() {
  return (
    <div class="brand">
      <img src="assets/icon.svg" alt="" width="26" height="26" />
      wagersim
    </div>
  );
}
