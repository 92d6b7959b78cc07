// A static export has no Server Actions.
export const save = async (text: string) => `Saved ${text}`;
export const saveAndRevalidate = save;
export const redirectTo = async (_path: string) => {};
