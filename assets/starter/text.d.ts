// esbuild and Vite both give a file's text for this suffix.
declare module '*.bas?raw' {
  const text: string;
  export default text;
}
