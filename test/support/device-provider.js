// A stand-in for the provider of a platform, so that real Terraform runs the shipped modules.
// The device is the JSON file that FAKE_DEVICE names. Each change is added to the file's `log`.
//
// The platform's part is test/platforms/NAME/fake-provider.js, which exports:
//
//   isLegacySdk   whether the real one is built on terraform-plugin-sdk, where null equals 0, false,
//                 "" and [], and Terraform tolerates a result that differs from the plan
//   resources     type -> { attributes, create, read, update, delete, import, validate? }
//
//   create(device, planned)          gives the id
//   read(device, state)              gives the attributes, or undefined if the thing is gone
//   update(device, planned, prior)
//   delete(device, state)
//   import(device, importId)         gives the state to read with, such as { id }
//   validate(config)                 for rules that span attributes
//
// Each may change `device`, or throw an Error to refuse. An attribute has a `type`, and may have:
//
//   required, computed, default, forcesNew   as in the provider
//   keptWhenNull                             its diff is suppressed while it is not configured
//   accepts(value)                           its validator
//   same(a, b)                               its diff is suppressed between these values
import { readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { decode, ExtData, encode } from "@msgpack/msgpack";
import {
  COMPUTED,
  EMPTY,
  errorDiagnostic,
  namedSchema,
  OPTIONAL,
  REQUIRED,
  serve,
} from "./plugin-server.js";
import { field, readField } from "./protobuf.js";

const { resources, isLegacySdk } = await import(`../platforms/${process.argv[2]}/fake-provider.js`);
const UNKNOWN = new ExtData(0, new Uint8Array(1));

const isKnown = (value) => !(value instanceof ExtData) && !value?.some?.((item) => !isKnown(item));
const isZero = (value) => !value || value.length === 0;
const valueIn = (request, id) => decode(readField(readField(request, id), 1));
const valueField = (id, value) => field(id, field(1, encode(value)));
const legacyField = (id) => (isLegacySdk ? field(id, 1) : EMPTY);

/** An object with exactly the type's attributes. */
function stateOf({ attributes }, values) {
  const names = ["id", ...Object.keys(attributes)];
  return Object.fromEntries(names.map((name) => [name, values[name] ?? null]));
}

const readDevice = () => JSON.parse(readFileSync(process.env.FAKE_DEVICE, "utf8"));

function getSchema() {
  const schemas = Object.entries(resources).map(([type, { attributes }]) => {
    const flagged = Object.entries(attributes).map(([name, attribute]) => [
      name,
      attribute.type,
      attribute.required ? REQUIRED : OPTIONAL,
      ...(attribute.computed || (!isLegacySdk && "default" in attribute) ? [COMPUTED] : []),
    ]);
    return field(2, namedSchema(type, [["id", "string", COMPUTED], ...flagged]));
  });
  return [field(1, field(2, EMPTY)), ...schemas];
}

function validate(resource, request) {
  const config = valueIn(request, 2);
  for (const [name, { accepts }] of Object.entries(resource.attributes)) {
    const value = config[name];
    if (value !== null && isKnown(value) && accepts && !accepts(value))
      throw new Error(`${name} cannot be ${JSON.stringify(value)}`);
  }
  if (Object.values(config).every(isKnown)) resource.validate?.(config);
  return [];
}

function plannedValue(attribute, configured, prior, isNew) {
  const wanted = configured ?? attribute.default ?? null;
  if (isNew) return wanted === null && attribute.computed ? UNKNOWN : wanted;
  if (wanted === null && (attribute.computed || attribute.keptWhenNull)) return prior;
  if (isLegacySdk && isZero(wanted) && isZero(prior)) return prior;
  return wanted !== null && prior !== null && attribute.same?.(wanted, prior) ? prior : wanted;
}

function plan({ attributes }, request) {
  const [prior, config] = [valueIn(request, 2), valueIn(request, 4)];
  const planned = { id: prior ? prior.id : UNKNOWN };
  const replacing = [];
  for (const [name, attribute] of Object.entries(attributes)) {
    planned[name] = plannedValue(attribute, config[name], prior?.[name], !prior);
    if (prior && attribute.forcesNew && !isDeepStrictEqual(planned[name], prior[name]))
      replacing.push(field(2, field(1, field(1, name))));
  }
  return [valueField(1, planned), ...replacing, legacyField(5)];
}

function apply(resource, request, type) {
  const [prior, withUnknowns] = [valueIn(request, 2), valueIn(request, 3)];
  const known = Object.entries(withUnknowns ?? {}).filter(([, value]) => isKnown(value));
  const planned = withUnknowns && stateOf(resource, Object.fromEntries(known));
  const action = planned ? (prior ? "update" : "create") : "delete";

  const device = readDevice();
  const created = resource[action](device, planned ?? prior, prior);
  const id = prior ? prior.id : created;
  device.log = [...(device.log ?? []), `${action} ${type} ${id}`];
  writeFileSync(process.env.FAKE_DEVICE, JSON.stringify(device));
  return [valueField(1, planned && refreshed(resource, { ...planned, id })), legacyField(4)];
}

function refreshed(resource, state) {
  const values = resource.read(readDevice(), state);
  return values ? stateOf(resource, { ...state, ...values }) : null;
}

function importState(resource, request, type) {
  const state = stateOf(resource, resource.import(readDevice(), String(readField(request, 2))));
  return [field(1, field(1, type), valueField(2, state))];
}

function upgradeState(_, request) {
  return [field(1, field(2, readField(readField(request, 3), 1)))];
}

/** A method about one resource. A refusal goes in the reply's field `diagnostics`. */
function method(diagnostics, answer) {
  return (request) => {
    const type = String(readField(request, 1));
    try {
      return Buffer.concat(answer(resources[type], request, type));
    } catch (error) {
      // Without its old state, Terraform would forget a resource whose change was refused.
      const kept = answer === apply ? valueField(1, valueIn(request, 2)) : EMPTY;
      return Buffer.concat([kept, field(diagnostics, errorDiagnostic(error.message))]);
    }
  };
}

serve({
  GetSchema: () => Buffer.concat(getSchema()),
  ValidateResourceTypeConfig: method(1, validate),
  UpgradeResourceState: method(2, upgradeState),
  ReadResource: method(2, (resource, request) => [
    valueField(1, refreshed(resource, valueIn(request, 2))),
  ]),
  PlanResourceChange: method(4, plan),
  ApplyResourceChange: method(3, apply),
  ImportResourceState: method(2, importState),
});
