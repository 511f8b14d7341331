import { type Route, redirect } from 'inlay';

/** A module that has a home page of its own, such as `website`, is asked first. */
export const homeRoute: Route = { path: '/', auth: 'none', handle: () => redirect('/odoo') };
