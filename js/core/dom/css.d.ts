/** A stylesheet that a script carries. The build gives it as text. */
declare module "*.css" {
  const text: string;
  export default text;
}
