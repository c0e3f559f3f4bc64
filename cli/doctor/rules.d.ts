/** The build puts the file's text in the bundle. */
declare module '*.rules?raw' {
  const text: string;
  export default text;
}
