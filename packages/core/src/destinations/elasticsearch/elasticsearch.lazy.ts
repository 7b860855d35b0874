import { ElasticsearchAppender } from './elasticsearch-appender.ts';

export const elasticsearch = () => ElasticsearchAppender;
