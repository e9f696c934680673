// imsmanifest.xml: each assignment is a SCO, and all depend on one resource of shared files.
import type { Assignment } from "../assignment/assignment.js";
import { escapeHtml } from "../markdown.js";
import type { ScormVersion } from "./lms.js";

const EDITIONS = {
  "1.2": {
    schemaVersion: "1.2",
    typeAttribute: "adlcp:scormtype",
    namespaces: {
      xmlns: "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
      "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
    },
    itemRules: "",
    courseRules: "",
  },
  "2004": {
    schemaVersion: "2004 4th Edition",
    typeAttribute: "adlcp:scormType",
    namespaces: {
      xmlns: "http://www.imsglobal.org/xsd/imscp_v1p1",
      "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_v1p3",
      "xmlns:imsss": "http://www.imsglobal.org/xsd/imsss",
    },
    // Otherwise the LMS counts an assignment as completed and passed once it has been opened.
    itemRules:
      '<imsss:sequencing><imsss:deliveryControls completionSetByContent="true" objectiveSetByContent="true"/></imsss:sequencing>',
    courseRules: '<imsss:sequencing><imsss:controlMode choice="true" flow="true"/></imsss:sequencing>',
  },
};

const LONGEST_TITLE = 200;

export const launchPathOf = ({ name }: Assignment) => `assignments/${name}/index.html`;

const titleOf = (text: string) =>
  `<title>${escapeHtml([...text.replace(/[\p{Cc}\s]+/gu, " ").trim()].slice(0, LONGEST_TITLE).join(""))}</title>`;

const fileEntry = (path: string) => `<file href="${escapeHtml(encodeURI(path))}"/>`;

export function manifest(version: ScormVersion, title: string, assignments: Assignment[], shared: string[]): string {
  const { schemaVersion, typeAttribute, namespaces, itemRules, courseRules } = EDITIONS[version];
  const declarations = Object.entries(namespaces).map(([key, uri]) => `${key}="${uri}"`);
  const items = assignments.map(
    ({ name, title }) =>
      `<item identifier="item-${name}" identifierref="sco-${name}">${titleOf(title)}${itemRules}</item>`,
  );
  const resources = assignments.map(
    (assignment) =>
      `<resource identifier="sco-${assignment.name}" type="webcontent" ${typeAttribute}="sco" href="${launchPathOf(assignment)}">
      ${fileEntry(launchPathOf(assignment))}
      <dependency identifierref="shared"/>
    </resource>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="saddlepoint-${assignments.length === 1 ? assignments[0]?.name : "course"}" version="1"
  ${declarations.join("\n  ")}>
  <metadata><schema>ADL SCORM</schema><schemaversion>${schemaVersion}</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      ${[titleOf(title), ...items, courseRules].filter(Boolean).join("\n      ")}
    </organization>
  </organizations>
  <resources>
    ${resources.join("\n    ")}
    <resource identifier="shared" type="webcontent" ${typeAttribute}="asset">
      ${shared.map(fileEntry).join("\n      ")}
    </resource>
  </resources>
</manifest>
`;
}
