// All that the hosts use of react-dom.
declare module "react-dom" {
  export function useFormStatus(): { pending: boolean };
}
