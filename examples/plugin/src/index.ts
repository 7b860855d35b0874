import { registerComponent } from '@logback-ts/core';
import { CsvLayout, type CsvLayoutOptions } from './csv-layout.js';
import { WarehouseAppender, type WarehouseOptions } from './warehouse-appender.js';

registerComponent('warehouse', WarehouseAppender);
registerComponent('csv', CsvLayout);

// Lets a configuration in TypeScript name the two types, and checks their options.
declare module '@logback-ts/core' {
  interface PluginComponents {
    'example-plugin': { appender: { warehouse: WarehouseOptions }; encoder: { csv: CsvLayoutOptions } };
  }
}

export { CsvLayout, type CsvLayoutOptions, WarehouseAppender, type WarehouseOptions };
