declare const onDemand: {
  readonly i18next: () => typeof import('i18next');
  readonly languages: Readonly<Record<string, () => Readonly<Record<string, string>>>>;
};

export = onDemand;
