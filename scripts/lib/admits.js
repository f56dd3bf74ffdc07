/** Whether a range such as `^20.19 || >=22.12` admits a version. It must work before anything is installed. */
export function admits(range, version) {
  const [major, minor] = version.split(".").map(Number);
  return [...range.matchAll(/(\^|>=)(\d+)\.(\d+)/g)].some(([, sign, leastMajor, leastMinor]) =>
    major === Number(leastMajor) ? minor >= Number(leastMinor) : sign === ">=" && major > Number(leastMajor),
  );
}
