// Zod tries `new Function` as each schema is made, which a content security policy reports as a violation.
import { config } from "zod";

config({ jitless: true });
