// A static export has no Server Actions.
export const saveAndRedirect = undefined;
