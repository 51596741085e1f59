import type { Theme } from 'vitepress';
// Readers' own fonts: there is nothing to load.
import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineAsyncComponent } from 'vue';

const theme: Theme = {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      'Playground',
      defineAsyncComponent(async () => (await import('./playground/ui/playground.js')).Playground),
    );
  },
};

export default theme;
