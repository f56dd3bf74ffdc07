import type { Rating } from "@ivpf/survey";
import { voiceName } from "@ivpf/text";
import type { JSX } from "preact";
import { judging, words } from "../state/state.js";
import { judgementText, readJudgement, sameVoice, withRating, type Voice } from "../work/judgements.js";
import { TextField } from "./text-field.js";

interface Props {
  /** What is rated, such as "2 → 5". */
  readonly subject: string;
  readonly ratings: readonly Rating[];
  /** Each gets a field, even if it has said nothing here. */
  readonly voices: readonly Voice[];
  /** What holds while there is no rating. */
  readonly otherwise: string;
  /** Offers words in a list, and takes no numbers. */
  readonly wordsOnly?: boolean;
  readonly onChange: (ratings: Rating[]) => void;
}

/** A field for each rater's word. An empty one is no rating. */
export function RatingFields({
  subject,
  ratings,
  voices,
  otherwise,
  wordsOnly,
  onChange,
}: Props): JSX.Element {
  const all = [...voices, ...ratings.filter((rating) => !voices.some((voice) => sameVoice(voice, rating)))];
  const field = (voice: Voice): JSX.Element => {
    const name = voiceName(voice);
    const label = `Cost of ${subject}${name && `, by ${name}`}`;
    const cost = ratings.find((rating) => sameVoice(rating, voice))?.cost;
    const value = cost === undefined ? "" : judgementText(cost);
    const blank = ratings.length > 0 ? "no rating" : otherwise;
    const commit = (text: string): void =>
      onChange(withRating(ratings, voice, text.trim() ? readJudgement(text, judging.value) : null));
    return (
      <div key={name} class="rating">
        {name && <small class="quiet">{name}</small>}
        {wordsOnly ? (
          <select
            aria-label={label}
            value={value}
            onChange={({ currentTarget }) => commit(currentTarget.value)}
          >
            {[...new Set(["", ...words.value, "closed", value])].map((word) => (
              <option key={word} value={word}>
                {word || blank}
              </option>
            ))}
          </select>
        ) : (
          <TextField label={label} list={TERMS} value={value} placeholder={blank} commit={commit} />
        )}
      </div>
    );
  };
  return <>{(all.length > 0 ? all : [{}]).map(field)}</>;
}

export const TERMS = "cost-terms";

/** The words that a field with `list={TERMS}` suggests. */
export function TermList(): JSX.Element {
  return (
    <datalist id={TERMS}>
      {words.value.map((word) => (
        <option key={word} value={word} />
      ))}
    </datalist>
  );
}
