export { explain, explainUnreadable } from '../ui/feedback.ts';
