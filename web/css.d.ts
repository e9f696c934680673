// The bundler hands a style sheet to a script as its text.
declare module "*.css" {
  const text: string;
  export default text;
}
