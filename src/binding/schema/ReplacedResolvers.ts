import { isObjectType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { isPromise } from '../../basics/maybePromise.js';
import { warnOnce } from '../../basics/schemaMistake.js';
import { isBound, type CompiledSchema } from '../CompiledSchema.js';
import type { Resolver } from '../request/wrapResolver.js';
import type { OutputField } from '../OutputField.js';

/** A field whose input or authorization depends on our resolver. */
interface MonitoredField {
  readonly coordinate: string;
  readonly typeName: string;
  readonly name: string;
  readonly key: 'resolve' | 'subscribe';
  readonly hadResolver: boolean;
  readonly ours: Resolver;
  /** How often our resolver or `readArguments` has been given this field's arguments. */
  calls: number;
}

function warn({ coordinate }: MonitoredField, evidence: string): void {
  const problem = `${evidence}, so its input goes unchecked. Call localizeSchema after every step that sets resolvers.`;
  warnOnce('LOCALIZED_INPUT_RESOLVER', coordinate, problem);
}

const REPLACED = 'Its resolver was replaced after localizeSchema';

/**
 * Whether a resolver certainly does not wrap ours. A wrapper has to pass on all four arguments, since ours needs
 * `info`.
 */
function cannotWrap(resolver: unknown, { hadResolver }: MonitoredField): boolean {
  if (typeof resolver !== 'function') return true;
  // addResolversToSchema binds what it is given, which hides the source, and with it a rest parameter.
  if (resolver.name.startsWith('bound ')) return !hadResolver || (resolver.length > 0 && resolver.length < 4);
  // Neither a rest parameter nor those from the first default on count towards `length`.
  return resolver.length < 4 && !/\.\.\.|arguments|\[native code]|^[^)]*=[^>]/.test(String(resolver));
}

/**
 * Calls `assigned` on each assignment to a property. `wasTaken` says whether the property has been read, as it must
 * have been if the new value wraps the old one.
 */
function onAssignment<Target, Key extends keyof Target>(
  target: Target,
  key: Key,
  assigned: (value: Target[Key], wasTaken: boolean) => void,
): void {
  let current = target[key];
  let wasTaken = false;
  Object.defineProperty(target, key, {
    get() {
      wasTaken = true;
      return current;
    },
    set(value: Target[Key]) {
      current = value;
      assigned(value, wasTaken);
    },
  });
}

/**
 * Observes a resolver that may or may not wrap ours, since only its calls can tell. If it reads the arguments and
 * answers without calling ours, it has replaced ours, and we warn. A guard that refuses a caller by the context alone
 * gets no warning.
 */
function warnIfItBypassesOurs(resolver: Resolver, monitored: MonitoredField): Resolver {
  let isDecided = false;
  // A proxy keeps the function's properties, by which a tool may recognize its own wrapper.
  return new Proxy(resolver, {
    apply(_, self, given: Parameters<Resolver>) {
      if (isDecided) return resolver.apply(self, given);
      const [source, args, context, info] = given;
      const { calls } = monitored;
      let looked = false;
      const spied = Object.assign(Object.create(Object.getPrototypeOf(args)) as typeof args, args);
      for (const [name, value] of Object.entries(args)) {
        const settle = (own: unknown): unknown => Object.defineProperty(spied, name, { value: own, writable: true });
        const get = (): unknown => ((looked = true), value);
        Object.defineProperty(spied, name, { get, set: settle });
      }
      const inspectResult = (value: unknown): unknown => {
        if (monitored.calls !== calls) isDecided = true;
        else if (looked && !(value instanceof Error)) {
          isDecided = true;
          warn(monitored, 'A resolver that was set after localizeSchema has answered in place of the one that checks');
        }
        return value;
      };
      const result = resolver.call(self, source, spied, context, info);
      return isPromise(result) ? result.then(inspectResult) : inspectResult(result);
    },
  });
}

/** Warns when a resolver that reads and checks a field's arguments is replaced, and not wrapped. */
export class ReplacedResolvers {
  private readonly fields = new Map<string, MonitoredField>();
  private readonly inspected = new WeakSet<GraphQLSchema>();

  /** Watches the localized copy for tools that set resolvers in place, as Mercurius does. */
  constructor(localized: GraphQLSchema, compiled: CompiledSchema) {
    for (const [coordinate, before] of compiled.guardedFields) {
      if (!isBound(compiled.plans.arguments.get(coordinate), compiled) && !compiled.settings.authorize) continue;
      const { name } = before;
      const typeName = coordinate.slice(0, -name.length - 1);
      const key = typeName === localized.getSubscriptionType()?.name ? 'subscribe' : 'resolve';
      const fields = (localized.getType(typeName) as GraphQLObjectType).getFields();
      const field = fields[name] as OutputField;
      const checks = field[key] as Resolver;
      const ours: Resolver = (source, args, context, info) => {
        monitored.calls++;
        return checks(source, args, context, info);
      };
      const monitored: MonitoredField = { coordinate, typeName, name, key, hadResolver: !!before[key], ours, calls: 0 };
      this.fields.set(coordinate, monitored);
      field[key] = ours;

      const check = (resolver: unknown, wasTaken = true): void => {
        if (!wasTaken || cannotWrap(resolver, monitored)) warn(monitored, REPLACED);
      };
      onAssignment(field, key, check);
      // Mercurius puts a copy in the place of a subscription's field.
      if (key === 'subscribe') onAssignment(fields, name, (copy) => check(copy?.subscribe));
    }
  }

  /** Records a call of `readArguments`, which checks the field's arguments just as our resolver would. */
  noteRead(coordinate: string): void {
    const monitored = this.fields.get(coordinate);
    if (monitored) monitored.calls++;
  }

  /** Looks at the schema that a server is about to serve, which may be a copy of ours. */
  inspect(served: GraphQLSchema): void {
    if (this.inspected.has(served)) return;
    this.inspected.add(served);
    for (const monitored of this.fields.values()) {
      const type = served.getType(monitored.typeName);
      const field = isObjectType(type) ? type.getFields()[monitored.name] : undefined;
      const resolver = field?.[monitored.key];
      if (!field || resolver === monitored.ours) continue;
      if (!resolver || cannotWrap(resolver, monitored)) warn(monitored, REPLACED);
      else field[monitored.key] = warnIfItBypassesOurs(resolver, monitored);
    }
  }
}
