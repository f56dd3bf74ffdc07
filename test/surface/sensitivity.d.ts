import { Route, Note, ExactOptions } from "@ivpf/dijkstra";
import { Network } from "@ivpf/graph";
interface SensitivityOptions extends ExactOptions {
    readonly arcs?: readonly number[];
}
interface Change {
    readonly route: Route | null;
    readonly differs: boolean;
    readonly share: number;
    readonly leaves: readonly number[];
    readonly takes: readonly number[];
}
interface ArcMargin {
    readonly arc: number;
    readonly onRoute: boolean;
    readonly factor: number | null;
    readonly needed: boolean;
    readonly word: string | null;
    readonly instead: Route | null;
    readonly proven: boolean;
}
interface RuleMargin {
    readonly rule: number;
    readonly word: string | null;
    readonly up: string | null;
    readonly down: string | null;
    readonly whenUp: (Change & {
        readonly steps: number;
    }) | null;
    readonly whenDown: (Change & {
        readonly steps: number;
    }) | null;
    readonly proven: boolean;
}
interface VoiceEffect {
    readonly without: Route | null;
    readonly alone: Route | null;
    readonly whenWithout: Change;
    readonly whenAlone: Change;
    readonly proven: boolean;
}
interface Disagreement {
    readonly arc: number;
    readonly onRoute: boolean;
    readonly spread: number;
}
interface Sensitivity {
    readonly route: Route;
    readonly arcs: readonly ArcMargin[];
    readonly rules: readonly RuleMargin[];
    readonly raters: readonly (VoiceEffect & {
        readonly rater: string;
    })[];
    readonly criteria: readonly (VoiceEffect & {
        readonly criterion: string;
    })[];
    readonly disagreements: readonly Disagreement[];
    readonly complete: boolean;
    readonly notes: readonly Note[];
}
declare function sensitivity(network: Network, from: string, to: string, options?: SensitivityOptions): Sensitivity | null;
declare function sensitivityInSteps(network: Network, from: string, to: string, options?: SensitivityOptions): Generator<{
    readonly done: number;
    readonly total: number;
}, Sensitivity | null>;
export {
    type ArcMargin,
    type Change,
    type Disagreement,
    type RuleMargin,
    type Sensitivity,
    type SensitivityOptions,
    type VoiceEffect,
    sensitivity,
    sensitivityInSteps,
};
