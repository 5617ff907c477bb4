import { settingsSchema } from "../../build/tasks/init/schema.js";

export const files = () => ({ "shipgate.schema.json": settingsSchema() });
