export function logFailure(error: unknown): void {
  console.error('The wallet could not complete a call:', error);
}
