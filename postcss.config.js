import customSelectors from "postcss-custom-selectors";
import inlineImports from "postcss-import";

export default { plugins: [inlineImports(), customSelectors()] };
