/** What the project's own files call the four bounds of a cost. */
export const BOUND_NAMES = ["mu_lower", "mu_upper", "nu_lower", "nu_upper"] as const;
